package org.lelang.syntax;

/** Creates the language's injector, with or without OSGi. */
public class LeStandaloneSetup extends LeStandaloneSetupGenerated {}
