package org.lelang.syntax.ide;

/** Binds the editor services that Eclipse and the language server share. */
public class LeIdeModule extends AbstractLeIdeModule {}
