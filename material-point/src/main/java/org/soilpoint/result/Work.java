package org.soilpoint.result;

/**
 * What a run cost.
 *
 * @param steps the steps that were accepted; under error control, each half counts
 * @param cuts the steps that failed and were halved
 * @param lawCalls the calls of the law
 */
public record Work(long steps, long cuts, long lawCalls) {}
