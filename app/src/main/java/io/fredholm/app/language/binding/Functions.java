package io.fredholm.app.language.binding;

import io.fredholm.app.language.expression.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The table of functions and operators. Their names ignore letter case. */
final class Functions {
    /**
     * The functions that are not primitive, each with its number of arguments and its definition in a, b and c. The
     * forms are those that keep their accuracy near the ends of the domain.
     */
    private static final String DEFINITIONS = """
            negate 1 0-a
            < 2 positive(b-a)
            > 2 positive(a-b)
            <= 2 heaviside(b-a)
            >= 2 heaviside(a-b)
            == 2 heaviside(-abs(a-b))
            != 2 positive(abs(a-b))
            && 2 if(a, b, 0)
            || 2 if(a, 1, b)
            boole 1 if(a, 1, 0)
            rational 2 a/b
            sqrt 1 a^0.5
            cbrt 1 sign(a)*abs(a)^(1/3)
            nthroot 2 if(b == 2*floor(b/2)+1, sign(a)*abs(a)^(1/b), a^(1/b))
            square 1 a^2
            hypot 2 sqrt(a^2+b^2)
            ceil 1 -floor(-a)
            mod 2 a-b*floor(a/b)
            log10 1 log(a)/log(10)
            log2 1 log(a)/log(2)
            tan 1 sin(a)/cos(a)
            cot 1 cos(a)/sin(a)
            sec 1 1/cos(a)
            csc 1 1/sin(a)
            coth 1 1/tanh(a)
            sech 1 1/cosh(a)
            csch 1 1/sinh(a)
            atan 1 atan2(a, 1)
            atan 2 atan2(a, b)
            asin 1 atan2(a, sqrt((1-a)*(1+a)))
            acos 1 2*atan2(sqrt(1-a), sqrt(1+a))
            acot 1 atan2(1/a, 1)
            asec 1 acos(1/a)
            acsc 1 asin(1/a)
            acosh 1 log1p(a-1+sqrt(a-1)*sqrt(a+1))
            atanh 1 (log1p(a)-log1p(-a))/2
            acoth 1 atanh(1/a)
            asech 1 acosh(1/a)
            acsch 1 asinh(1/a)
            np.sinc 1 sinc(pi*a)
            unitstep 1 heaviside(a)
            unitstep 2 heaviside(a)*heaviside(b)
            heaviside 2 if(a == 0, b, heaviside(a))
            factorial 1 gamma(a+1)
            expint 1 expn(1, a)
            expint 2 expn(a, b)
            ei 2 expn(a, b)
            normpdf 3 normpdf((a-b)/c)/c
            normcdf 3 normcdf((a-b)/c)""";

    private static final String SYNONYMS = "ln log pmin min pmax max arcsin asin arccos acos arctan atan"
            + " arctan2 atan2 arccot acot arcsec asec arccsc acsc arcsinh asinh arccosh acosh arctanh atanh"
            + " arccoth acoth arcsech asech arccsch acsch arsinh asinh arcosh acosh artanh atanh sgn sign signum sign"
            + " fabs abs absolute abs realabs abs ceiling ceil pow power cuberoot cbrt surd nthroot minimum min"
            + " maximum max where if ifelse if heavisidetheta unitstep gammaln lgamma"
            + " loggamma lgamma exp1 expint expintegrale expn jv besselj jn besselj yv bessely yn bessely iv besseli"
            + " kv besselk kn besselk airy airyai ai airyai dnorm normpdf pnorm normcdf ndtr normcdf + add"
            + " - subtract * multiply / divide ^ power";

    private static final Map<String, Op> PRIMITIVES = new HashMap<>();
    private static final Map<String, Map<Integer, String>> DEFINED = new HashMap<>();
    private static final Map<String, String> CANONICAL = new HashMap<>();

    static {
        for (Op op : Op.values()) {
            if (op.isArithmetic() || op == Op.IF) {
                PRIMITIVES.put(op.name().toLowerCase(Locale.ROOT), op);
            }
        }
        for (String line : DEFINITIONS.split("\n", -1)) {
            String[] fields = line.split(" ", 3);
            Map<Integer, String> byArity = DEFINED.getOrDefault(fields[0], new HashMap<>());
            byArity.put(Integer.valueOf(fields[1]), fields[2]);
            DEFINED.put(fields[0], byArity);
        }
        String[] words = SYNONYMS.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            CANONICAL.put(words[i], words[i + 1]);
        }
    }

    private Functions() {}

    static String canonical(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return CANONICAL.getOrDefault(lower, lower);
    }

    static boolean exists(String name) {
        String canonical = canonical(name);
        return PRIMITIVES.containsKey(canonical) || DEFINED.containsKey(canonical) || withOrder(name) != null;
    }

    static @Nullable Op primitive(String canonical, int arity) {
        Op op = PRIMITIVES.get(canonical);
        return op != null && op.arity() == arity ? op : null;
    }

    static @Nullable String definition(String canonical, int arity) {
        return DEFINED.getOrDefault(canonical, Map.of()).get(arity);
    }

    /** Returns the numbers of arguments that a function takes. */
    static Set<Integer> arities(String canonical) {
        Set<Integer> arities =
                new TreeSet<>(DEFINED.getOrDefault(canonical, Map.of()).keySet());
        Op op = PRIMITIVES.get(canonical);
        if (op != null) {
            arities.add(op.arity());
        }
        return arities;
    }

    /** Returns the function that a letter with an order stands for, as in J_0, K1, E_2 and SciPy's j0; or null. */
    static @Nullable Op withOrder(String name) {
        String order = order(name);
        boolean scipy = name.length() == 2 && (order.equals("0") || order.equals("1"));
        if (order.length() != 1 || order.charAt(0) < '0' || order.charAt(0) > '9') {
            return null;
        }
        return switch (scipy && name.charAt(0) != 'e' ? Character.toUpperCase(name.charAt(0)) : name.charAt(0)) {
            case 'J' -> Op.BESSELJ;
            case 'Y' -> Op.BESSELY;
            case 'I' -> Op.BESSELI;
            case 'K' -> Op.BESSELK;
            case 'E' -> Op.EXPN;
            default -> null;
        };
    }

    static String order(String name) {
        return name.substring(Math.min(name.length(), name.startsWith("_", 1) ? 2 : 1));
    }

    /** Returns the names that are worth suggesting for a misspelt one. */
    static List<String> names() {
        Set<String> names = new TreeSet<>(PRIMITIVES.keySet());
        names.addAll(DEFINED.keySet());
        names.addAll(List.of("int", "integrate", "piecewise", "arcsin", "arccos", "arctan"));
        names.removeIf(name -> !Character.isLetter(name.charAt(0)));
        return new ArrayList<>(names);
    }
}
