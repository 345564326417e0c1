/** The tables, figures and diagram of the tuned sieve's case study. */
package org.sieveatlas.site.casestudy;
