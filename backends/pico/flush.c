/*
 * The flush in the background. One alarm drives it, set for when the wait or the transfer should be
 * over. So it needs no interrupt handler of its own, and chip select outlasts the FIFO's last bit.
 */
#include "port.h"

#include "hardware/sync.h"
#include "pico/time.h"

/* Does what can be done now. Returns GFX_ERROR_IN_PROGRESS, and the time to pause, until done. */
static gfx_status_t take_steps(gfx_pico_t *port, uint32_t *pause_us)
{
    gfx_status_t status = GFX_OK;
    while (status == GFX_OK) {
        if (port->state.sending) {
            port->state.queued = 0;
            status = port->state.advance(port);
            if (status == GFX_ERROR_IN_PROGRESS) {
                *pause_us = gfx_pico_queued_us(port);
                break;
            }
            port->state.sending = false;
            if (status != GFX_OK) {
                gfx_display_fail_step(port->state.display);
                break;
            }
        }
        gfx_step_t step;
        status = gfx_display_next_step(port->state.display, &step);
        if (status != GFX_OK || step.kind == GFX_STEP_DONE) {
            break;
        }
        if (step.kind == GFX_STEP_WRITE) {
            port->state.transfer = step.transfer;
            port->state.sending = true;
            port->state.begin(port);
        } else if (step.kind == GFX_STEP_WAIT) {
            *pause_us = step.microseconds + 1; /* The timer may be about to tick. */
            status = GFX_ERROR_IN_PROGRESS;
        } else {
            status = gfx_display_run_step(port->state.display, &step);
        }
    }
    return status;
}

static void end_flush(gfx_pico_t *port, gfx_status_t result)
{
    if (port->state.dma != GFX_PICO_NO_DMA) {
        dma_channel_unclaim((uint)port->state.dma);
        port->state.dma = GFX_PICO_NO_DMA;
    }
    __mem_fence_release();
    port->state.result = result;
    __sev();
}

static int64_t on_alarm(alarm_id_t alarm, void *context)
{
    (void)alarm;
    uint32_t pause_us = 0;
    const gfx_status_t status = take_steps(context, &pause_us);
    if (status != GFX_ERROR_IN_PROGRESS) {
        end_flush(context, status);
    }
    return pause_us;
}

gfx_status_t gfx_pico_start_flush(gfx_pico_t *port, gfx_display_t *display)
{
    if (!port || !display || display->bus != &port->bus) {
        return GFX_ERROR_ARGUMENT;
    }
    if (gfx_pico_is_flushing(port)) {
        return GFX_ERROR_IN_PROGRESS;
    }
    port->state.display = display;
    port->state.result = GFX_ERROR_IN_PROGRESS;
    if (!port->state.config.no_dma) {
        port->state.dma = (int8_t)dma_claim_unused_channel(false);
    }
    if (add_alarm_in_us(0, on_alarm, port, true) < 0) {
        end_flush(port, GFX_ERROR_MEMORY);
        return GFX_ERROR_MEMORY;
    }
    return GFX_OK;
}

bool gfx_pico_is_flushing(const gfx_pico_t *port)
{
    const bool is_flushing = port->state.result == GFX_ERROR_IN_PROGRESS;
    __mem_fence_acquire();
    return is_flushing;
}

gfx_status_t gfx_pico_finish_flush(const gfx_pico_t *port)
{
    while (gfx_pico_is_flushing(port)) {
        __wfe();
    }
    return port->state.result;
}
