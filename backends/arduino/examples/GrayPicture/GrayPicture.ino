// A picture in 16 grays on an ST7528 160x100 over SPI. The chip needs 3.3 V, so a 5 V board needs
// level shifters. The picture's 8,000 bytes stay in flash. picture.c was made with:
//   gfx image picture.png --panel st7528-160x100 --out picture.c
#define GFX_NO_WIRE  // Saves the RAM of the Wire library.
#include <libgfx.h>

extern "C" const gfx_bitmap_t picture;

// Chip select on pin 10, A0 on 9 and reset on 8. On an Uno the clock is 13 and the data 11.
GfxStrips<gfx_panel_st7528_160x100, GfxSpi> lcd(SPI, 10, 9, 8);

void draw() {
  gfx_blit(lcd.canvas(), &picture, 0, 0);
}

void setup() {
  lcd.begin();
  lcd.show(draw);
}

void loop() {}
