/** The programs that lessons show. One that a page offers as a file needs only the JDK and {@code Launcher}. */
package programs;
