package io.fredholm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloneIT {
    /** Commits the working tree to a repository of its own, so that changes not yet committed are tested too. */
    private static final String CLONE = """
            git init -q --bare origin.git
            export GIT_DIR="$PWD/origin.git" GIT_WORK_TREE="$1"
            git add -A
            git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -q --no-verify -m Test
            unset GIT_DIR GIT_WORK_TREE
            git clone -q "file://$PWD/origin.git" "a clone"
            """;

    @Test
    void freshCloneBuildsItselfAndRunsTheCommandsOfTheReadme(@TempDir Path folder) throws Exception {
        new Shell(folder).run(CLONE, Project.ROOT);
        Shell clone = new Shell(folder.resolve("a clone"));
        List<String> commands = Project.commands("README.md", "./fredholm");

        assertThat(clone.run(commands.get(0)).quiet()).startsWith("Equation").contains(Project.MAIN_ANSWER);
        assertThat(clone.run("git status --porcelain").out()).isEmpty();
        for (String command : commands.subList(1, commands.size())) {
            assertThat(clone.run(command).out()).as(command).isNotEmpty();
        }
    }
}
