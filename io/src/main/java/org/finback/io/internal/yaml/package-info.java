/** Takes YAML or JSON and gives a tree of bounded size in which every value knows its line. */
@NullMarked
package org.finback.io.internal.yaml;

import org.jspecify.annotations.NullMarked;
