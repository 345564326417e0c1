package org.sieveatlas.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of {@code sieve.jar}. */
public final class Main {
    private Main() {}

    /** Runs the command and exits with 0 when done, 2 for bad input or a refused size, and 1 for anything else. */
    public static void main(String[] args) {
        // System.out would hide a full disk and a closed pipe.
        Output out = new Output(new FileOutputStream(FileDescriptor.out));
        System.exit(new Application(new Context(out, System.err, Terminal.detect(), Heap.ofThisJvm())).run(args));
    }
}
