/* A widget of any kind, with random contents that random changes and keys act on. */
#ifndef TEST_SAMPLE_H
#define TEST_SAMPLE_H

#include "stage.h"

typedef enum {
    LABEL,
    MENU,
    FIELD,
    DIALOG,
    STATUS_BAR,
    PROGRESS,
    GAUGE,
    CHART,
    CONSOLE,
    READING,
    TABS,
    KINDS,
} kind_t;

typedef struct {
    kind_t kind;
    uint32_t *seed;
    gfx_label_t label;
    gfx_menu_t menu;
    gfx_field_t field;
    gfx_dialog_t dialog;
    gfx_status_bar_t bar;
    gfx_progress_t progress;
    gfx_gauge_t gauge;
    gfx_chart_t chart;
    gfx_console_t console;
    gfx_reading_t reading;
    gfx_tabs_t tabs;

    gfx_item_t items[12];
    bool flag;
    int32_t number;
    uint8_t index;
    bool is_hidden, is_disabled;
    gfx_date_time_t date;
    uint8_t address[4];
    uint16_t values[3];
    char pin[GFX_EDITOR_MAX_PARTS + 1];
    gfx_editor_t editor;
    gfx_entry_t entry;
    gfx_custom_t custom;
    gfx_list_t list;
} sample_t;

void sample_open(sample_t *sample, kind_t kind, gfx_rect_t box, uint32_t *seed);
void sample_close(sample_t *sample);

/* Presses a key, or changes one thing as a program would. */
void sample_change(sample_t *sample);

void sample_draw(sample_t *sample, gfx_ui_t *on);

#endif
