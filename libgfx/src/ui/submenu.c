#include "item.h"

static void draw_chevron(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                         gfx_ink_t ink)
{
    (void)row;
    const int reach = area->width - 2;
    const int middle = area->y + (area->height - 1) / 2;
    for (int y = -reach; y <= reach; y++) {
        const int x = area->x + reach - (y < 0 ? -y : y);
        gfx_widget_fill(widget, (gfx_area_t){x, middle + y, reach > 2 ? 2 : 1, 1}, ink);
    }
}

static int chevron_width(const gfx_widget_t *widget, const gfx_row_t *row)
{
    (void)row;
    return widget->pad ? widget->line / 4 + 2 : 0;
}

static const gfx_mark_t chevron = {.width = chevron_width, .draw = draw_chevron};

const struct gfx_item_kind gfx_item_submenu = {.mark = &chevron, .opens_table = true};
const struct gfx_item_kind gfx_private_item_list = {.mark = &chevron, .opens_list = true};
