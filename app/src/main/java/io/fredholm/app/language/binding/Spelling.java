package io.fredholm.app.language.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Suggests what a misspelt name was meant to be. */
final class Spelling {
    private Spelling() {}

    /** Returns "; did you mean ...?" with the nearest names, or nothing if none is near. */
    static String suggestion(String typed, Collection<String> names) {
        String lower = typed.toLowerCase(Locale.ROOT);
        int best = Math.min(2, typed.length() / 3);
        List<String> nearest = new ArrayList<>();
        for (String name : names) {
            int distance = Math.abs(name.length() - lower.length()) > best
                    ? best + 1
                    : distance(lower, name.toLowerCase(Locale.ROOT));
            if (distance < best) {
                nearest.clear();
                best = distance;
            }
            if (distance == best && nearest.size() < 4 && !name.equals(typed)) {
                nearest.add(name);
            }
        }
        return nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?";
    }

    /** Counts the letters inserted, deleted, replaced or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replaced = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replaced, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
