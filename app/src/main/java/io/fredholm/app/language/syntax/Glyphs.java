package io.fredholm.app.language.syntax;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The plain spellings of Unicode characters, of LaTeX commands and of Mathematica's named characters. */
final class Glyphs {
    /** The letters from U+03B1 on; the final sigma makes that name stand twice. */
    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega")
            .split(" "));

    private static final Set<String> LAYOUT = Set.of(("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr"
                    + " Biggl Biggr limits nolimits displaystyle textstyle nonumber notag rm it ( ) [ ]")
            .split(" "));

    private static final Map<String, String> COMMANDS =
            pairs("cdot * times * ast * div / over ÷ le <= leq <= leqslant <="
                    + " ge >= geq >= geqslant >= lt < gt > ne != neq != infty inf int ∫ intop ∫ iint ∬ oint ∮ sqrt √"
                    + " frac ⁄ dfrac ⁄ tfrac ⁄ cfrac ⁄ vert | mid | lvert ⟦ rvert ⟧ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉"
                    + " lbrack [ rbrack ] lbrace ( rbrace ) { ( } ) in ∈ land && wedge && lor || vee || prime '"
                    + " partial ∂ nabla ∂ dot ∂ ddot ∂ sum ∑ prod ∑ quad ␣ qquad ␣ dd d ell ell hbar hbar _ _ forall ,"
                    + " Integral ∫ DifferentialD d ExponentialE e ImaginaryI i Infinity inf Equal == LessEqual <="
                    + " GreaterEqual >= Times *");

    private static final Map<String, String> CHARACTERS = pairs("− - – - — - ‐ - ‑ - · * ⋅ * ∙ * • * × * ∗ * \u2062 *"
            + " ÷ / ∕ / ⁄ / ≤ <= ⩽ <= ≦ <= ≥ >= ⩾ >= ≧ >= ≠ != ∞ inf ′ ' ’ ' ″ '' ∣ | │ | ∧ && ∨ || ˆ ^ ∇ ∂ ∏ ∑"
            + " ℓ ell ℏ hbar ∀ , ≔ :=");

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴸᴿᵀᵝᵞᵟᶿ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";

    private Glyphs() {}

    private static Map<String, String> pairs(String words) {
        List<String> list = List.of(words.split(" "));
        Map<String, String> map = new HashMap<>();
        for (int i = 0; i < list.size(); i += 2) {
            map.put(list.get(i), list.get(i + 1));
        }
        return map;
    }

    static boolean isGreek(String name) {
        return GREEK.contains(name.toLowerCase(Locale.ROOT));
    }

    /** The capital letter is an ordinary name, whereas the word Pi is the constant. */
    private static String apartFromPi(String letter) {
        return letter.equals("Pi") ? "Π" : letter;
    }

    static boolean isSuperscript(char c) {
        return SUPERSCRIPTS.indexOf(c) >= 0;
    }

    static boolean isSubscript(char c) {
        return SUBSCRIPTS.indexOf(c) >= 0;
    }

    /** Returns the spelling of a LaTeX command, which is empty for mere layout; null if it is not in the tables. */
    static @Nullable String command(String name) {
        String letter = name.startsWith("var") ? name.substring(3) : name;
        if (isGreek(letter)) {
            return apartFromPi(letter);
        }
        return LAYOUT.contains(name) ? "" : COMMANDS.get(name);
    }

    /** Returns the spelling of Mathematica's {@code \[Name]}, or null. */
    static @Nullable String namedCharacter(String name) {
        if (name.startsWith("Capital") && isGreek(name.substring(7))) {
            return apartFromPi(name.substring(7));
        }
        String letter = name.startsWith("Curly") ? name.substring(5) : name;
        return isGreek(letter) ? letter.toLowerCase(Locale.ROOT) : COMMANDS.get(name);
    }

    /** Returns the spelling of a character outside ASCII, or the character itself if it has none. */
    static String character(int codePoint) {
        String character = Character.toString(codePoint);
        String known = CHARACTERS.get(character);
        if (known != null || character.equals("∬")) {
            return known == null ? character : known;
        }
        String plain = Normalizer.normalize(character, Normalizer.Form.NFKC);
        char first = plain.charAt(0);
        if (first >= 'α' && first <= 'ω') {
            return GREEK.get(first - 'α');
        }
        if (first >= 'Α' && first <= 'Ω') {
            String name = GREEK.get(first - 'Α');
            return apartFromPi(Character.toUpperCase(name.charAt(0)) + name.substring(1));
        }
        return plain.contains("⁄") ? "(" + plain.replace('⁄', '/') + ")" : CHARACTERS.getOrDefault(plain, plain);
    }
}
