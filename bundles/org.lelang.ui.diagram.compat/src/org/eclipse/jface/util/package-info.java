/** What GEF 3.2 needs of JFace and today's JFace lacks. Only that GEF sees it: this is a fragment of it. */
package org.eclipse.jface.util;
