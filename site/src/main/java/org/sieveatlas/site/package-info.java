/**
 * The site's generator. {@link org.sieveatlas.site.Generator} runs the pipeline, and each
 * {@link org.sieveatlas.site.Plugin} adds its own blocks to it. None of this is part of the library.
 */
package org.sieveatlas.site;
