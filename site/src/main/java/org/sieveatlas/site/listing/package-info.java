/** Makes what a reader gets of the source: listings without the probe, and programs and labs as single files. */
package org.sieveatlas.site.listing;
