#include "edge.h"

void gfx_edge_start(gfx_edge_t *edge, const gfx_point_t *a, const gfx_point_t *b, int32_t shift,
                    int32_t y)
{
    if (a->y > b->y) {
        const gfx_point_t *const top = b;
        b = a;
        a = top;
    }
    const int32_t x = a->x + shift;
    const int32_t dx = (int32_t)b->x - a->x;
    const uint32_t rise = (uint32_t)((int32_t)b->y - a->y);
    const uint32_t across = (uint32_t)gfx_abs(dx);
    edge->columns.left = dx < 0 ? x + dx : x;
    edge->columns.right = edge->columns.left + (int32_t)across + 1;
    edge->rise = (int32_t)rise;
    if (rise == 0) {
        edge->x = edge->columns.left;
        edge->step = (int32_t)across + 1;
        edge->error = -1;
        edge->error_step = 0;
        return;
    }
    int32_t step = across < rise ? 0 : (int32_t)(across / rise);
    uint32_t error_step = across - (uint32_t)step * rise;
    if (dx < 0) {
        step = ~step;
        error_step = rise - error_step;
    }
    edge->step = step;
    edge->error_step = (int32_t)error_step;
    /* Steep lines that go left and flat ones that go right start a row early. */
    const bool steep = across <= rise;
    const int32_t row = y - a->y - (steep != (dx > 0));
    const uint32_t scaled = (uint32_t)row * error_step + rise + gfx_line_half(across, rise);
    const uint32_t whole = scaled < 2 * rise ? scaled >= rise : scaled / rise;
    edge->x = x + row * step + (int32_t)whole - steep;
    edge->error = (int32_t)(scaled - whole * rise - rise);
}
