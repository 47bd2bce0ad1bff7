/* Pages through a text file. */
#include <stdlib.h>
#include <string.h>

#include "layout.h"
#include "screen.h"
#include "text_file.h"
#include "unicode.h"

/* The opening of "Peach Blossom Spring" by Tao Yuanming (365-427), in the public domain. */
static const char chinese_text[] =
    "晋太元中，武陵人捕鱼为业。缘溪行，忘路之远近。忽逢桃花林，夹岸数百步，中无杂树，芳草鲜美，"
    "落英缤纷。渔人甚异之，复前行，欲穷其林。\n"
    "林尽水源，便得一山，山有小口，仿佛若有光。便舍船，从口入。初极狭，才通人。复行数十步，"
    "豁然开朗。土地平旷，屋舍俨然，有良田美池桑竹之属。阡陌交通，鸡犬相闻。其中往来种作，"
    "男女衣着，悉如外人。黄发垂髫，并怡然自乐。";

static const char english_text[] = "A man who fished for his living rowed up a stream and lost his "
                                   "way. All at once he came to a wood of peach trees in bloom.";

typedef struct {
    const char *text;
    gfx_ui_t ui;
    gfx_rect_t box;
    gfx_text_options_t style;
    gfx_status_bar_t bar;
    gfx_progress_t progress;
    size_t *starts; /* Of each page. */
    size_t pages;
} book_t;

static void lay_out(book_t *book)
{
    const int line = gfx_font_line_height(book->ui.font);
    gfx_rect_t rest = area_of(book->ui.canvas);
    book->bar.box = book->progress.box = (gfx_rect_t){.height = 1};
    if (rest.height >= 4 * line && rest.width >= 100) {
        book->bar.box = cut_top(&rest, line + 2, 0);
    } else if (rest.height > line && rest.width >= 32) {
        book->progress.box = cut_bottom(&rest, rest.height > 4 * line ? 3 : 1, 0);
    }
    /* A whole number of hanzi across and of lines down, with what is left over as margins. */
    const int hanzi = fits_chinese(book->ui.canvas) ? gfx_text_width(book->ui.font, "字") : 1;
    const int margin = (rest.width - (rest.width - (rest.width + 12) / 22) / hanzi * hanzi) / 2;
    const int lines = rest.height / (line + 1) > 1 ? rest.height / (line + 1) : 1;
    const int pitch = rest.height / lines < line + 3 ? rest.height / lines : line + 3;
    cut_top(&rest, (rest.height - (lines - 1) * pitch - line) / 2, 0);
    book->box = inset(rest, margin, 0);
    book->style =
        (gfx_text_options_t){.wrap = true, .opaque = true, .line_spacing = (int8_t)(pitch - line)};
}

/* Wrapping only runs forwards, so turning back needs to know where each page starts. */
static bool paginate(book_t *book)
{
    size_t at = 0;
    size_t capacity = 0;
    do {
        if (book->pages == capacity) {
            capacity = 2 * capacity + 64;
            size_t *const starts = realloc(book->starts, capacity * sizeof *starts);
            if (!starts) {
                return false;
            }
            book->starts = starts;
        }
        book->starts[book->pages++] = at;
        at +=
            gfx_text_measure(book->ui.font, &book->box, book->text + at, GFX_TEXT_ALL, &book->style)
                .length;
        at += strspn(book->text + at, "\n");
    } while (book->text[at]);
    return true;
}

static void draw_page(book_t *book, size_t page)
{
    static char number[48];
    snprintf(number, sizeof number, "%zu/%zu", page + 1, book->pages);
    book->bar.right = number;
    book->progress.value = (int32_t)page + 1;
    book->progress.max = (int32_t)book->pages;
    gfx_status_bar_draw(&book->bar, &book->ui);
    gfx_progress_draw(&book->progress, &book->ui);
    gfx_draw_text_box(book->ui.canvas, book->ui.font, &book->box, book->text + book->starts[page],
                      GFX_TEXT_ALL, GFX_BLACK, &book->style);
}

static cli_exit_t read_book(screen_t *screen, const char *title, const char *text)
{
    book_t book = {
        .text = text,
        .ui = {.canvas = screen->canvas, .font = font_for(screen->canvas)},
        .bar.left = title,
    };
    if (!*text) {
        cli_notice("%s: the file is empty", title);
    } else if (gfx_text_find_missing(book.ui.font, text)) {
        cli_notice("%s: the font for this panel lacks some characters, which show as boxes", title);
    }
    lay_out(&book);
    if (!paginate(&book)) {
        free(book.starts);
        return CLI_FAIL("%s: out of memory", title);
    }
    size_t page = 0;
    draw_page(&book, page);
    for (gfx_key_t key; screen_present(screen) && screen_next_key(screen, 0, &key);) {
        if ((key == GFX_KEY_DOWN || key == GFX_KEY_OK) && page + 1 < book.pages) {
            draw_page(&book, ++page);
        } else if ((key == GFX_KEY_UP || key == GFX_KEY_BACK) && page > 0) {
            draw_page(&book, --page);
        }
    }
    free(book.starts);
    return CLI_OK;
}

static cli_exit_t read_file(screen_t *screen, const char *path, const char *encoding)
{
    char *text = NULL;
    gfx_error_t notice;
    gfx_error_t error;
    if (gfx_text_file_read(path, encoding, &text, &notice, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    if (notice.message[0]) {
        cli_notice("%s", notice.message);
    }
    const char *const slash = strrchr(path, '/');
    const char *const title = slash ? slash + 1 : gfx_file_label(path);
    char *const composed = gfx_text_compose_for(font_for(screen->canvas), text);
    free(text);
    if (!composed) {
        return CLI_FAIL("%s: out of memory", title);
    }
    const cli_exit_t result = read_book(screen, title, composed);
    free(composed);
    return result;
}

int main(int argc, char **argv)
{
    static screen_t screen;
    const char *encoding = NULL;
    const cli_command_t command = {
        .name = "demo-reader",
        .synopsis = "[TEXTFILE] [OPTION]...",
        .summary =
            "Pages through a text file, or a Chinese classic. The arrow keys turn the pages.",
        .example = "demo-reader novel.txt --panel st7522-192x32",
        .options = (const cli_option_t[]){{"encoding", "NAME",
                                           "the file's, such as big5 (default: detected)",
                                           .value = &encoding},
                                          {0}},
        .shared_options = screen_options(&screen, true),
    };
    const int files = cli_parse(&command, argc, argv);
    if (files > 1) {
        cli_usage_error("give one text file, not %d", files);
    }
    cli_exit_t result = CLI_FAILED;
    if (screen_open(&screen, "st7525-192x64")) {
        result = files                         ? read_file(&screen, argv[0], encoding)
                 : fits_chinese(screen.canvas) ? read_book(&screen, "桃花源记", chinese_text)
                                               : read_book(&screen, "Peach Spring", english_text);
    }
    return (int)screen_close(&screen, result);
}
