/** Tells whether a service is ready: by its port, its address or its output. */
@NullMarked
package jog.core.exec.service;

import org.jspecify.annotations.NullMarked;
