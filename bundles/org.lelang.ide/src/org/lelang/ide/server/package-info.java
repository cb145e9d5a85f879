/**
 * The language server: Xtext's, with each request answered by the services that Eclipse shows too. It holds no
 * knowledge of the language, and depends on all those services.
 */
package org.lelang.ide.server;
