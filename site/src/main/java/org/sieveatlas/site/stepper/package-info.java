/** Builds what moves on the site: the stepper, the other widgets, and the sieves that they run. */
package org.sieveatlas.site.stepper;
