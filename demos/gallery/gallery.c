/* Pages to step through: pictures, a gray ramp, and the dithering methods side by side. */
#include <stdlib.h>
#include <string.h>

#include "gfx/blit.h"
#include "gfx/draw.h"
#include "gfx/text.h"
#include "landscape.h"
#include "reel.h"
#include "screen.h"

enum {
    LABEL_HEIGHT = 9,
    TEST_PAGES = 3,
};

/* A run of the reel's frames: one, or an animation's. */
typedef struct {
    size_t first, end;
} page_t;

typedef struct {
    reel_t reel;
    page_t *pages;
    size_t page_count;
    gfx_image_options_t options;
} gallery_t;

/* Makes a page of the frames added since the last. */
static void end_page(gallery_t *gallery)
{
    const size_t first = gallery->page_count ? gallery->pages[gallery->page_count - 1].end : 0;
    gallery->pages[gallery->page_count++] = (page_t){first, gallery->reel.count};
}

static gfx_rect_t cell_of(int width, int height, int columns, int rows, int index)
{
    const int left = index % columns * width / columns;
    const int top = index / columns * height / rows;
    return (gfx_rect_t){(gfx_coord_t)left, (gfx_coord_t)top,
                        (gfx_coord_t)((index % columns + 1) * width / columns - left),
                        (gfx_coord_t)((index / columns + 1) * height / rows - top)};
}

/* Writes `text` along the bottom of `cell` if there is room, and returns the rest of the cell. */
static gfx_rect_t label(gfx_canvas_t *canvas, gfx_rect_t cell, const char *text)
{
    if (cell.height > LABEL_HEIGHT) {
        cell.height -= LABEL_HEIGHT;
        const gfx_rect_t box = {cell.x, (gfx_coord_t)(cell.y + cell.height + 1), cell.width,
                                LABEL_HEIGHT - 1};
        const gfx_text_options_t centred = {.align = GFX_ALIGN_CENTER, .ellipsis = true};
        const bool fits = gfx_text_width(&gfx_font_small, text) <= box.width;
        const size_t length = fits ? GFX_TEXT_ALL : strcspn(text, "-");
        gfx_draw_text_box(canvas, &gfx_font_small, &box, text, length, GFX_BLACK, &centred);
    }
    return cell;
}

/* The 16 levels, numbered as the palette's entries are, over a sweep that shows uneven steps. */
static bool add_ramp(gallery_t *gallery)
{
    gfx_canvas_t *const canvas = reel_add_blank(&gallery->reel);
    if (!canvas) {
        return false;
    }
    const gfx_coord_t width = gfx_canvas_width(canvas);
    const gfx_coord_t sweep_height = gfx_canvas_height(canvas) / 4;
    const gfx_coord_t sweep_top = (gfx_coord_t)(gfx_canvas_height(canvas) - sweep_height);
    for (gfx_ink_t level = 0; level < 16; level++) {
        char number[GFX_NUMBER_BYTES];
        gfx_text_from_number(number, sizeof number, level, NULL);
        const gfx_rect_t swatch = label(canvas, cell_of(width, sweep_top, 8, 2, level), number);
        gfx_fill_rect(canvas, swatch.x, swatch.y, swatch.width, swatch.height, level);
    }
    uint8_t grays[256];
    for (int i = 0; i < 256; i++) {
        grays[i] = (uint8_t)(gallery->options.panel->emissive ? i : 255 - i);
    }
    const gfx_image_t sweep = {.width = 256, .height = 1, .grays = grays};
    const gfx_image_options_t options = {
        .area = {0, sweep_top, width, sweep_height},
        .fit = GFX_FIT_STRETCH,
        .method = &gfx_dither_blue_noise,
        .panel = gallery->options.panel,
    };
    end_page(gallery);
    return gfx_image_draw(&sweep, canvas, &options, NULL) == GFX_OK;
}

/* Draws `image` by every method, with 2 or 16 levels. */
static bool add_methods(gallery_t *gallery, const gfx_image_t *image, uint8_t depth)
{
    gfx_canvas_t *const page = reel_add_blank(&gallery->reel);
    if (!page) {
        return false;
    }
    const gfx_coord_t width = gfx_canvas_width(page);
    const gfx_coord_t height = gfx_canvas_height(page);
    const size_t size = GFX_CANVAS_BYTES(width, height, depth);
    void *const memory = calloc(1, size);
    gfx_canvas_t sheet;
    bool drawn = gfx_canvas_init(&sheet, width, height, depth, 0, memory, size) == GFX_OK;
    gfx_image_options_t options = gallery->options;
    options.fit = GFX_FIT_COVER;
    const int columns = width > height ? 3 : 2;
    for (int i = 0; drawn && i < PICTURE_METHODS; i++) {
        const gfx_rect_t cell = cell_of(width + 1, height, columns, PICTURE_METHODS / columns, i);
        options.area = label(&sheet, cell, picture_methods[i].name);
        options.area.width--;
        options.method = picture_methods[i].method;
        drawn = gfx_image_draw(image, &sheet, &options, NULL) == GFX_OK;
    }
    if (drawn) {
        const gfx_bitmap_t bitmap = gfx_canvas_bitmap(&sheet);
        gfx_blit(page, &bitmap, 0, 0);
    }
    free(memory);
    end_page(gallery);
    return drawn;
}

static bool add_picture(gallery_t *gallery, const char *path, const gfx_image_t *image,
                        bool is_last)
{
    if (!reel_add_image(&gallery->reel, path, image, gallery->options)) {
        return false;
    }
    end_page(gallery);
    const bool has_grays = gfx_canvas_depth(gallery->reel.screen) == 4;
    if (is_last && !(add_ramp(gallery) && (!has_grays || add_methods(gallery, image, 4)) &&
                     add_methods(gallery, image, 1))) {
        cli_notice("out of memory for the test pages");
        return false;
    }
    return true;
}

static bool add_pages(gallery_t *gallery, const screen_t *screen, char *const *paths, int count)
{
    gallery->pages = calloc((size_t)count + 1 + TEST_PAGES, sizeof *gallery->pages);
    if (!gallery->pages) {
        cli_notice("out of memory");
        return false;
    }
    if (gfx_canvas_depth(screen->canvas) == 1 && !picture_tones_are_chosen()) {
        gallery->options.local_contrast = 100;
    }
    if (count == 0) {
        gallery->options.fit = GFX_FIT_COVER;
        return add_picture(gallery, "the landscape", landscape(), true);
    }
    const char *const outputs[] = {screen->given.out, screen->given.trace};
    bool added = true;
    for (int i = 0; added && i < count; i++) {
        gfx_image_t image = {0};
        added = picture_load(&image, paths[i], outputs, 2) &&
                add_picture(gallery, paths[i], &image, i + 1 == count);
        gfx_image_free(&image);
    }
    return added;
}

static void browse(const gallery_t *gallery, screen_t *screen)
{
    size_t page = 0;
    size_t frame = 0;
    for (;;) {
        gfx_key_t key;
        const uint32_t delay_ms = reel_show(&gallery->reel, frame);
        if (!screen_present(screen) || !screen_next_key(screen, delay_ms, &key)) {
            return;
        }
        if (key != GFX_KEY_TICK) {
            const bool forwards = key == GFX_KEY_DOWN || key == GFX_KEY_OK;
            const size_t last = gallery->page_count - 1;
            page = forwards ? (page < last ? page + 1 : 0) : (page > 0 ? page - 1 : last);
        }
        const bool plays_on = key == GFX_KEY_TICK && frame + 1 < gallery->pages[page].end;
        frame = plays_on ? frame + 1 : gallery->pages[page].first;
    }
}

int main(int argc, char **argv)
{
    static screen_t screen;
    const cli_command_t command = {
        .name = "demo-gallery",
        .synopsis = "[IMAGE]... [OPTION]...",
        .summary =
            "Shows your images, or a generated one, on an ST7528 or another panel; then a gray\n"
            "ramp, and the last image by each dithering method. The arrow keys turn the pages.",
        .example = "demo-gallery photo.jpg --keys down,down --out methods.png",
        .options = picture_options,
        .shared_options = screen_options(&screen, true),
    };
    const int count = cli_parse(&command, argc, argv);
    gallery_t gallery = {.options = picture_options_chosen()};
    bool ready = screen_open(&screen, "st7528-160x100");
    gallery.reel.screen = screen.canvas;
    gallery.options.panel = screen.panel;
    ready = ready && add_pages(&gallery, &screen, argv, count);
    if (ready) {
        browse(&gallery, &screen);
    }
    reel_free(&gallery.reel);
    free(gallery.pages);
    return (int)screen_close(&screen, ready ? CLI_OK : CLI_FAILED);
}
