/* What `gfx learn` reads: a trace, a list of hex bytes, or C. It gives a trace or a message. */
#include "fuzz.h"
#include "start_up.h"
#include "trace_format.h"

static void count_event(void *context, const trace_event_t *event)
{
    (void)event;
    ++*(size_t *)context;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const gfx_panel_t *const panel = gfx_panel_find(size % 2 ? "st7522-192x32" : "ssd1322-256x64");
    start_up_t start_up;
    gfx_error_t error = {""};
    if (start_up_parse(&start_up, bytes, size, LABEL, panel, &error) != GFX_OK) {
        require_message(&error);
    } else {
        size_t events = 0;
        REQUIRE(gfx_trace_parse((const uint8_t *)start_up.trace, strlen(start_up.trace), LABEL,
                                count_event, &events, NULL) == GFX_OK);
        REQUIRE(!start_up.list || events == start_up.list->count);
        REQUIRE(start_up_line(&start_up, events) <= size + 1);
    }
    start_up_free(&start_up);
    return 0;
}
