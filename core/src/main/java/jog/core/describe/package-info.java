/** Plans, trees and problems as text for people and programs. */
@NullMarked
package jog.core.describe;

import org.jspecify.annotations.NullMarked;
