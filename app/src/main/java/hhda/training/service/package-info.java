/** Simulates a registration service or a collector, and derives the instructions that it would send. Start from {@link hhda.training.service.SenderRegister}. */
@NullMarked
package hhda.training.service;

import org.jspecify.annotations.NullMarked;
