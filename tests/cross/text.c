#include "gfx/text.h"
#include "gfx/draw.h"
#include "pictures.h"

/* Only the characters used below, so as to fit an AVR's RAM. See CMakeLists.txt. */
extern const gfx_font_t cross_hanzi, cross_smooth;

static gfx_status_t read_font(void *context, uint32_t offset, uint8_t *bytes, size_t size)
{
    (void)context;
    gfx_flash_copy(bytes, cross_hanzi.blob + offset, size);
    return GFX_OK;
}

static gfx_status_t draw_text(gfx_canvas_t *canvas, uint32_t seed)
{
    const figure_t f = near_figure(canvas, &seed);
    gfx_font_t fetched;
    gfx_status_t status = gfx_font_open_reader(&fetched, read_font, NULL, cross_hanzi.size);
    if (status == GFX_OK) {
        status = gfx_font_verify(&fetched);
    }
    const gfx_font_t chain = GFX_FONT_CHAIN(&gfx_font_small, &fetched);
    char number[GFX_NUMBER_BYTES];
    const gfx_number_format_t format = {.decimals = 3, .fraction_bits = 12, .plus = true};
    gfx_text_from_number(number, sizeof number, (int32_t)(seed >> 1) - INT32_MAX / 2, &format);

    gfx_draw_text(canvas, &cross_hanzi, f.radius, -3, "温度湿度\n返回", GFX_INVERT);
    gfx_draw_text(canvas, &gfx_font_small, 1, 7, number, GFX_INVERT);
    gfx_draw_text(canvas, &chain, -5, f.height, "23°C 温\xFF\xF0\x9F\x98\x80 \xE6\xB8", GFX_INVERT);
    gfx_draw_text(canvas, &cross_smooth, f.at[0].x, f.at[0].y, "AVATAR To", 11);
    gfx_draw_text(canvas, &gfx_font_small, INT16_MAX - 9, 0, "past the end", GFX_BLACK);
    return status;
}

/* Text in flash, and a font in RAM as release 1.0.0 made them. */
static gfx_status_t draw_either_memory(gfx_canvas_t *canvas, uint32_t seed)
{
    static const char text[] GFX_FLASH = "温度\xE6\xB8 \xF0\x9F\x98\x80\n返回";
    static uint8_t blob[1024];
    if (cross_smooth.size > sizeof blob) {
        return GFX_ERROR_MEMORY;
    }
    gfx_flash_copy(blob, cross_smooth.blob, (size_t)cross_smooth.size);
    const gfx_font_t in_ram = GFX_FONT_INIT(blob, cross_smooth.size);
    const figure_t f = near_figure(canvas, &seed);
    gfx_draw_text(canvas, &in_ram, f.at[0].x, f.at[0].y, "AVATAR To", GFX_BLACK);
    gfx_draw_text_flash(canvas, &cross_hanzi, f.radius, -5, text, GFX_INVERT);
    gfx_draw_text_flash(canvas, &gfx_font_small,
                        (gfx_coord_t)(gfx_text_width_flash(&cross_hanzi, text) / 4), 2,
                        gfx_status_message_flash(GFX_ERROR_NO_ACK), GFX_INVERT);
    gfx_draw_text(canvas, NULL, 0, 9, "No font", GFX_INVERT);
    const gfx_font_t both = GFX_FONT_CHAIN(&in_ram, &cross_hanzi);
    return gfx_font_verify(&both);
}

static gfx_status_t draw_layout(gfx_canvas_t *canvas, uint32_t seed)
{
    const gfx_font_t chain = GFX_FONT_CHAIN(&gfx_font_small, &cross_hanzi);
    const char *const text = "Well-laid lines wrap，温度（湿度）返回。 Then they run out of room";
    for (int turn = GFX_TEXT_UPRIGHT; turn <= GFX_TEXT_ANTICLOCKWISE; turn++) {
        const figure_t f = near_figure(canvas, &seed);
        const gfx_text_options_t options = {
            .align = (gfx_align_t)(f.width % 3),
            .vertical_align = (gfx_align_t)(f.height % 3),
            .direction = (gfx_text_direction_t)turn,
            .wrap = true,
            .ellipsis = true,
            .opaque = turn == GFX_TEXT_UPRIGHT,
            .background = 2,
            .scale = (uint8_t)(f.radius % 3),
            .letter_spacing = (int8_t)(f.width % 3 - 1),
            .line_spacing = -1,
        };
        const gfx_rect_t box = {f.radius, -2, (gfx_coord_t)(40 + f.width), 60};
        const gfx_text_extent_t extent =
            gfx_draw_text_box(canvas, &chain, &box, text, GFX_TEXT_ALL, GFX_INVERT, &options);
        gfx_draw_rect(canvas, (gfx_coord_t)extent.length, (gfx_coord_t)extent.lines, extent.width,
                      extent.height, GFX_INVERT);
        gfx_draw_text_styled(canvas, &cross_smooth, f.at[0].x, f.at[0].y, "To AV", 4, 14, &options);
    }
    return GFX_OK;
}

const picture_t pictures[] = {
    {"text", draw_text},
    {"memories", draw_either_memory},
    {"layout", draw_layout},
    {NULL, NULL},
};
