package org.lelang.syntax.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.lelang.syntax.LeRuntimeModule;
import org.lelang.syntax.LeStandaloneSetup;

/** Creates the language's injector with the editor services added. */
public class LeIdeSetup extends LeStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new LeRuntimeModule(), new LeIdeModule()));
    }
}
