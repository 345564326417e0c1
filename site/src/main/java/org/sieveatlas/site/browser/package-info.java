/** The Java that runs in the reader's browser, beside the sieves, after TeaVM has compiled it to JavaScript. */
package org.sieveatlas.site.browser;
