#include "start_up.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "state.h"
#include "trace_format.h"
#include "typed_text.h"

/* A trace begins with one of its keywords, and not as in `reset();` or `data = 0;`. */
static bool is_trace(const char *text)
{
    for (text += strspn(text, " \n"); *text == '#'; text += strspn(text, " \n")) {
        text += strcspn(text, "\n");
    }
    const size_t length = strcspn(text, " \n#");
    const char next = text[length + strspn(text + length, " ")];
    for (size_t kind = 0; kind < EVENT_KINDS; kind++) {
        const char *const keyword = gfx_trace_keywords[kind];
        if (strlen(keyword) == length && strncasecmp(text, keyword, length) == 0) {
            return next != '(' && next != '=';
        }
    }
    return false;
}

static void survey(void *context, const trace_event_t *event)
{
    start_up_t *const start_up = context;
    start_up->selects_slave |= (event->transfer.chips & GFX_SLAVE) != 0;
    if (event->kind != EVENT_I2C || !event->transfer.length) {
        return;
    }
    if (!start_up->i2c_address) {
        start_up->i2c_address = event->transfer.address;
    }
    start_up->lacks_control_bytes |=
        event->transfer.address == start_up->i2c_address && event->transfer.bytes[0] & 0x3F;
}

static bool is_c(const token_t *at)
{
    while (at->kind != TOKEN_END && !token_is_any(at, "( = ") &&
           strncasecmp(at->text, "0x", 2) != 0) {
        at++;
    }
    return at->kind != TOKEN_END;
}

static gfx_status_t read_tokens(byte_list_t *list, token_t *tokens, symbols_t *symbols,
                                gfx_error_t *error)
{
    preprocess(symbols, tokens);
    const span_t code = {tokens, tokens_pair(tokens)};
    const gfx_status_t status = is_c(tokens) ? byte_list_read_c(list, code, symbols, error)
                                             : byte_list_read_hex(list, tokens, error);
    if (symbols->has_overflowed) {
        return GFX_FAIL(error, GFX_ERROR_TOO_LARGE,
                        "%s: more than %d names; give the start-up alone", list->label,
                        MOST_SYMBOLS);
    }
    if (status == GFX_OK && !list->count) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT,
                        "%s: found no trace, no list of hex bytes and no call such as "
                        "write_cmd(0xAE)%s%s",
                        list->label, *list->skipped ? "; skipped" : "", list->skipped);
    }
    return status;
}

/* Some chips take parameters as data, and only their model knows which bytes of a list those are.
 */
static gfx_status_t write_trace(start_up_t *start_up, const gfx_panel_t *panel, gfx_error_t *error)
{
    const byte_list_t *const list = start_up->list;
    char *at = start_up->trace = calloc(list->count + 1, sizeof "data 0+1 ff\n");
    if (!at) {
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", start_up->label);
    }
    gfx_sim_t *sim = NULL;
    const gfx_status_t status = gfx_sim_open(&sim, panel, error);
    bool wants_data = false;
    for (size_t i = 0; status == GFX_OK && i < list->count; i++) {
        const bool is_data = list->bytes[i].is_data || (wants_data && !list->bytes[i].is_command);
        wants_data = gfx_sim_feed(sim, list->bytes[i].value, is_data);
        at += sprintf(at, "%s %s %02x\n", is_data ? "data" : "cmd", panel->cascade ? "0+1" : "0",
                      list->bytes[i].value);
    }
    gfx_sim_close(sim);
    return status;
}

static gfx_status_t read_code(start_up_t *start_up, const char *text, const gfx_panel_t *panel,
                              gfx_error_t *error)
{
    if (strlen(text) > START_UP_CODE_LIMIT) {
        return GFX_FAIL(error, GFX_ERROR_TOO_LARGE,
                        "%s: more than %d bytes of code; give the start-up alone", start_up->label,
                        START_UP_CODE_LIMIT);
    }
    token_t *const tokens = tokens_split(text);
    symbols_t *const symbols = calloc(1, sizeof *symbols);
    byte_list_t *const list = start_up->list = calloc(1, sizeof *list);
    gfx_status_t status = GFX_ERROR_MEMORY;
    if (tokens && symbols && list) {
        list->label = start_up->label;
        symbols->width = panel->width;
        symbols->height = panel->height;
        status = read_tokens(list, tokens, symbols, error);
        start_up->i2c_address = list->i2c_address;
    } else {
        gfx_set_error(error, "%s: out of memory", start_up->label);
    }
    free(symbols);
    free(tokens);
    return status == GFX_OK ? write_trace(start_up, panel, error) : status;
}

gfx_status_t start_up_parse(start_up_t *start_up, const uint8_t *bytes, size_t size,
                            const char *label, const gfx_panel_t *panel, gfx_error_t *error)
{
    *start_up = (start_up_t){.label = label};
    char *text = NULL;
    gfx_status_t status = typed_text_decode(bytes, size, label, &text, error);
    if (status == GFX_OK && is_trace(text)) {
        start_up->trace = text;
        return gfx_trace_parse((const uint8_t *)text, strlen(text), label, survey, start_up, error);
    }
    if (status == GFX_OK) {
        status = read_code(start_up, text, panel, error);
    }
    free(text);
    return status;
}

void start_up_free(start_up_t *start_up)
{
    free(start_up->trace);
    free(start_up->list);
}

size_t start_up_line(const start_up_t *start_up, size_t trace_line)
{
    return start_up->list ? start_up->list->bytes[trace_line - 1].line : trace_line;
}
