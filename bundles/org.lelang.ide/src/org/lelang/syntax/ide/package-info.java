/**
 * The Xtext set-up of the editor services. The generator derives this package's name from the grammar's; the services
 * themselves are under {@code org.lelang.ide}.
 */
package org.lelang.syntax.ide;
