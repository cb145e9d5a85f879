package org.lelang.syntax;

/** Binds the services of the language that every front shares. */
public class LeRuntimeModule extends AbstractLeRuntimeModule {}
