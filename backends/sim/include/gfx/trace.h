/** @file Records the traffic of any port, real or simulated, for `gfx replay`. Link gfx::sim. */
#ifndef GFX_TRACE_H
#define GFX_TRACE_H

#include "gfx/error.h"
#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A recording in progress. */
typedef struct gfx_trace gfx_trace_t;

/**
 * Starts recording to `path`, which appears at gfx_trace_close(). `bus` is copied; `panel` tells
 * how to read 3-line SPI and is not kept. `*trace` is null on failure.
 * @return GFX_ERROR_ARGUMENT, _FILE or _MEMORY.
 */
gfx_status_t gfx_trace_open(gfx_trace_t **trace, const char *path, const gfx_panel_t *panel,
                            const gfx_bus_t *bus, gfx_error_t *error);

/** A port that passes everything on to the recorded one. It lives as long as `trace`. */
const gfx_bus_t *gfx_trace_bus(const gfx_trace_t *trace);

/** Records that a frame is complete and on the screen. `trace` may be null. */
void gfx_trace_frame(gfx_trace_t *trace);

/**
 * Puts the file in place and frees `trace`, which may be null.
 * @return GFX_ERROR_FILE, and then a file that was there stays as it was.
 */
gfx_status_t gfx_trace_close(gfx_trace_t *trace, gfx_error_t *error);

/** Frees `trace`, which may be null, and leaves no file. */
void gfx_trace_discard(gfx_trace_t *trace);

#ifdef __cplusplus
}
#endif
#endif
