package org.gridwright.planning.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component that a record has gained since release 1.0. At its default it leaves the {@link
 * Fingerprint} as it was, so that plans saved without it stay up to date.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Added {
  /**
   * Returns the default as {@link String#valueOf} writes it: {@code 0.0}, {@code []}, {@code null}.
   */
  String value();
}
