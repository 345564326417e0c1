/** Line charts of measurements. {@code Charts} lists the blocks. */
package org.sieveatlas.site.charts;
