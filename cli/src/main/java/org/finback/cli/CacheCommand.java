package org.finback.cli;

import java.nio.file.Path;
import org.finback.CacheFolder;
import org.finback.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cache",
        description = "Shows or empties the store of maps.",
        subcommands = {CacheCommand.Info.class, CacheCommand.Clear.class})
final class CacheCommand {
    abstract static class OnFolder extends Subcommand {
        @Option(
                names = "--cache",
                paramLabel = "DIR",
                description = "The store of maps; by default in your cache folder.")
        private @Nullable Path cache;

        Path folder() {
            return cache == null ? Settings.userCacheFolder() : cache;
        }
    }

    @Command(name = "info", description = "Shows where the store is and how much it holds.")
    static final class Info extends OnFolder {
        @Override
        public void run() {
            CacheFolder store = CacheFolder.at(folder());
            out().println("folder   " + folder().toAbsolutePath());
            out().println("entries  " + store.entries());
            out().println("size     " + Printout.bytes(store.bytes()) + " of at most " + Printout.bytes(store.limit()));
        }
    }

    @Command(name = "clear", description = "Removes the stored maps, and no other file.")
    static final class Clear extends OnFolder {
        @Override
        public void run() {
            CacheFolder store = CacheFolder.at(folder());
            long before = store.entries();
            store.clear();
            long left = store.entries();
            out().println("Removed " + (before - left) + " of " + before + " entries from "
                    + folder().toAbsolutePath());
        }
    }
}
