# Glyphs wider than a strip and than one read, and some beyond the BMP.
add_library(test_fonts STATIC)
target_link_libraries(test_fonts PUBLIC gfx::named_font)
gfx_add_font(test_fonts large_mono SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 30 NO_KERNING
             RANGE ascii U+1D538 U+1F600)
gfx_add_font(test_fonts kerned_mono SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 14 RANGE latin1)
gfx_add_font(test_fonts huge_gray SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 140 BPP 4 CHARS "AWg ")
gfx_add_font(test_fonts overhanging SOURCE "${GFX_FONT_SOURCE_sans12}" SIZE 20 CHARS "JdďẲ")
# It has visible signs for characters that must not show.
gfx_add_font(test_fonts unifont_all SOURCE "${GFX_FONT_SOURCE_cjk16}" SIZE 16
             RANGE U+0020-U+00FF U+034F U+2000-U+206F U+FE0F)

gfx_test(test_fonts)
