/**
 * The site's generator. {@link org.sieveatlas.site.Generator} makes the site from rendered pages, and each
 * {@link org.sieveatlas.site.Plugin} adds its own blocks to it. None of this is part of the library.
 */
package org.sieveatlas.site;
