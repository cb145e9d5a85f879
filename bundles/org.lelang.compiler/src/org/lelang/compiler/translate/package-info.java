/**
 * Translates one checked module into ξ equations, knowing its callees by their interfaces alone. It depends on the
 * scopes and on the compiled modules.
 */
package org.lelang.compiler.translate;
