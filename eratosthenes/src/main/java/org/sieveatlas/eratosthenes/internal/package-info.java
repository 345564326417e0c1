/** The one way from the atlas's own tools into the packages below. It is not part of the library's API. */
package org.sieveatlas.eratosthenes.internal;
