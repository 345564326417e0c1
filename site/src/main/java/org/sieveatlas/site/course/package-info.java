/** The order in which the pages are read, and the links that follow it. */
package org.sieveatlas.site.course;
