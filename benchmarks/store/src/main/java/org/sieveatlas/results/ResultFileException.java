package org.sieveatlas.results;

import java.nio.file.Path;

/** A result file cannot be read or written. The message names the file and the cause, and is fit to show a user. */
public final class ResultFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ResultFileException(Path file, String problem) {
        super(file + " " + problem);
    }
}
