/* Hints for the compiler. None of them changes a result. */
#ifndef GFX_COMPILER_H
#define GFX_COMPILER_H

#include <stdint.h>

/* Whether to spend flash on loops that are only faster. */
#ifdef __OPTIMIZE_SIZE__
#define GFX_FOR_SPEED 0
#else
#define GFX_FOR_SPEED 1
#endif

/*
 * GFX_NOINLINE keeps a hot loop apart from its caller, so that it has a small core's registers to
 * itself. GFX_INLINE is for the steps of such a loop, which a build for size would call.
 */
#ifdef __GNUC__
#define GFX_NOINLINE __attribute__((noinline))
#define GFX_INLINE inline __attribute__((always_inline))
#else
#define GFX_NOINLINE
#define GFX_INLINE inline
#endif

/* For a step of a hot loop that works in 32 bits. On an 8-bit core, each copy of one is large. */
#if defined(__GNUC__) && __SIZEOF_INT__ < 4
#define GFX_WIDE_STEP __attribute__((unused))
#else
#define GFX_WIDE_STEP GFX_INLINE
#endif

/* On 8-bit processors flash is short and words save no time, so one loop serves every case. */
#ifndef GFX_BYTEWISE
#define GFX_BYTEWISE (SIZE_MAX <= 0xFFFF)
#endif

/*
 * For set-up code that runs once for each glyph. On a Cortex-M0, -O2 spreads it over registers that
 * most instructions cannot reach, which is both slower and larger. `cold` has it built as at -Os.
 */
#if defined(__GNUC__) && defined(__thumb__) && !defined(__thumb2__)
#define GFX_COMPACT __attribute__((cold))
#else
#define GFX_COMPACT
#endif

/*
 * AVR has two registers that reach a struct's members, and a function with a stack frame loses one.
 * So GFX_APART keeps functions that need a frame apart from the others, and from the stack's
 * deepest path. GFX_FOLDED is for a function whose arguments are mostly constants there.
 */
#ifdef __AVR__
#define GFX_APART GFX_NOINLINE
#define GFX_FOLDED GFX_INLINE
#else
#define GFX_APART
#define GFX_FOLDED GFX_NOINLINE
#endif

/* True only if `fact` is, and if finding that out takes no code. */
#ifdef __GNUC__
#define GFX_KNOWN(fact) (__builtin_constant_p(fact) && (fact))
#else
#define GFX_KNOWN(fact) 0
#endif

#endif
