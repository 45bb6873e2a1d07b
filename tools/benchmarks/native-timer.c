/* native-timer FONT LINES MILLISECONDS warm|once [AXIS=VALUE ...]
 * Prints the milliseconds that HarfBuzz takes for one pass over LINES, a file of UTF-16 lines that each end in a line
 * feed. It gets its best case: one buffer, and a result that is never read. `once` opens the font anew for each pass. */
#include <hb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FIRST_VARIATION = 5, MOST_VARIATIONS = 16 };

static double milliseconds(void) {
  struct timespec clock;
  clock_gettime(CLOCK_MONOTONIC, &clock);
  return clock.tv_sec * 1000.0 + clock.tv_nsec * 1e-6;
}

static hb_font_t *open_font(hb_blob_t *file, char **settings) {
  hb_variation_t variations[MOST_VARIATIONS];
  unsigned count = 0;
  for (; *settings && count < MOST_VARIATIONS; settings++) count += hb_variation_from_string(*settings, -1, variations + count);
  hb_face_t *face = hb_face_create(file, 0);
  hb_font_t *font = hb_font_create(face);
  hb_face_destroy(face);
  if (count > 0) hb_font_set_variations(font, variations, count);
  return font;
}

static double time_pass(hb_font_t *font, hb_buffer_t *buffer, const uint16_t *units, const uint16_t *end) {
  double start = milliseconds();
  for (const uint16_t *line = units; units < end; units++) {
    if (*units != '\n') continue;
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf16(buffer, line, units - line, 0, units - line);
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(font, buffer, NULL, 0);
    line = units + 1;
  }
  return milliseconds() - start;
}

int main(int count, char **arguments) {
  if (count < FIRST_VARIATION) return puts(hb_version_string()) < 0;
  hb_blob_t *file = hb_blob_create_from_file(arguments[1]);
  unsigned size;
  const uint16_t *units = (const uint16_t *)hb_blob_get_data(hb_blob_create_from_file(arguments[2]), &size);
  int is_once = strcmp(arguments[4], "once") == 0;
  hb_buffer_t *buffer = hb_buffer_create();
  hb_font_t *font = open_font(file, arguments + FIRST_VARIATION);
  /* This pass brings in the library and the file, as the warm-up does for the other engines. */
  time_pass(font, buffer, units, units + size / 2);
  double total = 0;
  int passes = 0;
  for (; passes == 0 || total < atof(arguments[3]); passes++) {
    if (is_once) {
      hb_font_destroy(font);
      font = open_font(file, arguments + FIRST_VARIATION);
    }
    total += time_pass(font, buffer, units, units + size / 2);
  }
  printf("%f\n", total / passes);
}
