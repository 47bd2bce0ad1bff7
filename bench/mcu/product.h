/* A demo's app on its own panel, with a bus that only counts bytes. CMake defines APP and PANEL. */
#ifndef BENCH_PRODUCT_H
#define BENCH_PRODUCT_H

#include "app.h"

extern gfx_display_t product_display;
extern const gfx_display_config_t product_config;
extern volatile uint32_t product_bytes_sent;

#endif
