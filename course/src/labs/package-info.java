/**
 * The labs. Each class is the file that a student gets, but for its nested class {@code Solution}. The page's block
 * {@code lab::NAME[]} takes that out, and adds {@code Check}.
 */
package labs;
