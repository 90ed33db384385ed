package io.fredholm.app.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a problem file may do. It may come from a stranger, so it loads no code, and it writes only files with the
 * extension of a result, in its own folder or in a visible folder below that.
 */
final class FilePermissions {
    private static final List<String> RESULTS = List.of(".csv", ".json", ".jsonl", ".txt");
    private static final List<String> PICTURES = List.of(".png", ".svg");

    private FilePermissions() {}

    /** Refuses what the file must not do, and resolves the names that it writes to against its folder. */
    static void confine(Map<Option, List<Entry>> keys, Path file) {
        List<Entry> plugins = keys.getOrDefault(Option.PLUGINS, List.of());
        if (!plugins.isEmpty()) {
            throw plugins.get(0)
                    .error("a problem file cannot load code; if you trust the jars, pass --plugins "
                            + plugins.get(0).text());
        }
        keys.computeIfPresent(Option.OUTPUT, (key, names) -> List.of(resolve(key, names.get(0), RESULTS, file)));
        keys.computeIfPresent(Option.PLOT, (key, names) -> List.of(resolve(key, names.get(0), PICTURES, file)));
    }

    private static Entry resolve(Option key, Entry name, List<String> extensions, Path file) {
        String remedy = "; to write to " + name.text() + ", pass it with " + key.flag();
        if (extensions.stream().noneMatch(name.text().toLowerCase(Locale.ROOT)::endsWith)) {
            throw name.error("here the name must end in " + String.join(" or ", extensions) + remedy);
        }
        Path target = file.resolveSibling(name.path());
        try {
            Path folder = realFolderOf(file);
            Path real = realFolderOf(target).resolve(target.getFileName());
            if (!real.startsWith(folder) || isHidden(folder.relativize(real)) || Files.isSymbolicLink(real)) {
                throw name.error(
                        "a problem file writes only inside its own folder, and to nothing hidden or linked" + remedy);
            }
        } catch (IOException missing) {
            throw name.error("the folder of " + target + " does not exist");
        }
        return name.with(target.toString());
    }

    private static Path realFolderOf(Path file) throws IOException {
        return file.toAbsolutePath().resolveSibling(".").toRealPath();
    }

    private static boolean isHidden(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return true;
            }
        }
        return false;
    }
}
