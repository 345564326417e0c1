/**
 * The site's generator. {@link org.sieveatlas.site.Generator} makes the site from rendered pages, and each
 * {@link org.sieveatlas.site.Plugin} adds its own blocks to it. The packages below hold most of the plugins, the
 * reading order and the search index. None of this is part of the library.
 */
package org.sieveatlas.site;
