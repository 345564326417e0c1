/** Builds what moves on the site: the stepper, the race and the factor explorer, and the sieves that they run. */
package org.sieveatlas.site.stepper;
