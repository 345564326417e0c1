/** Small programs that lessons show. They need only the JDK and {@code Launcher}, so each can be one file. */
package org.sieveatlas.site.lessons;
