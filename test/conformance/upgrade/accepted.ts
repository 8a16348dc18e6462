// The differences from each release that are accepted, by the start of their
// line in CHANGELOG.md. An input that may differ from 1.0 is still held to 1.1,
// so it cannot drift any further unnoticed. An input that differs for several
// reasons stands under one of them.
export const ACCEPTED = [
  {
    release: '1.1',
    line: '`--to compose`, and an ellipse',
    cases: {
      'all/css': ['webgradients.css: outputs, messages'],
      'all/android': [
        'golden/res/color/fill_gradient_radial.xml: outputs, messages',
        'res/color/fill_gradient_radial_item.xml: outputs, messages',
        'res/drawable/jetsnack_launcher.xml: outputs, messages',
      ],
      'all/figma': [
        'bare-version-2.fig: outputs, messages',
        'export-angular.svg: outputs, messages',
        'plugin-gradients.json: outputs, messages',
        'rest-four-kinds.json: outputs',
        'zstd-text.fig: outputs',
      ],
      'all/illustrator': [
        'cmyk-swatches.ai: outputs, messages',
        'fade.ai: outputs, messages',
        'linear.ai: outputs, messages',
        'radial.ai: outputs, messages',
        'stroke.ai: outputs, messages',
        'zlib.ai: outputs, messages',
      ],
      'all/psd': [
        'five-styles.psd: outputs, messages',
        'overlay-styles.psd: outputs',
        'radial-wide.psd: outputs',
      ],
      'all/sketch': [
        'radial.sketch: outputs',
        'shapes-and-borders.sketch: outputs',
        'three-kinds.sketch: outputs, messages',
      ],
      'all/svg': [
        'figma-canva.svg: outputs, messages',
        'resvg-radialGradient-default-attributes.svg: outputs, messages',
        'resvg-radialGradient-fr-0.2.svg: outputs, messages',
        'resvg-radialGradient-fx-resolving-2.svg: outputs, messages',
        'resvg-radialGradient-gradientTransform.svg: outputs, messages',
        'resvg-radialGradient-stops-via-xlink-href-from-linearGradient.svg: outputs, messages',
        'stop-classes-jovial.svg: outputs',
      ],
    },
  },
  {
    release: '1.1',
    line: '`--to android` or `swiftui`, and a stop that is wholly clear',
    cases: {
      'all/android': [
        'golden/res/color/fill_gradient_linear.xml: outputs',
        'res/drawable/gradientdrawable.xml: outputs',
        'res/drawable/gradientdrawable_radius_base.xml: outputs',
        'res/drawable/made_centre.xml: outputs',
      ],
      'all/cpt': ['made-fade.cpt: outputs'],
      'all/psd': ['fill-offset.psd: outputs'],
      'all/svg': [
        'illustrator-noto-1f4a3.svg: outputs',
        'resvg-linearGradient-hsla-color.svg: outputs',
        'sketch-beam.svg: outputs',
      ],
      'sized/svg': [
        'illustrator-noto-1f4a3.svg: outputs, messages',
        'resvg-linearGradient-hsla-color.svg: outputs',
        'sketch-beam.svg: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'An Android path in a group that turns it',
    cases: {
      'all/android': [
        'golden/res/drawable/vector_icon_gradient_1.xml: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'Two Kotlin, Swift or Dart files of one job',
    cases: {
      'all/android': [
        'res/color/fill_gradient_sweep.xml: outputs',
        'res/color/stroke_gradient.xml: outputs',
      ],
    },
  },
  {
    release: '1.1',
    line: 'An Illustrator gradient with a focal point',
    cases: { 'all/documents': ['focal-point.ai: outputs, messages'] },
  },
  {
    release: '1.1',
    line: 'A Photoshop gradient on a folder',
    cases: { 'all/documents': ['folder-overlay.psd: outputs, messages'] },
  },
  {
    release: '1.1',
    line: 'A document with gradients in placed symbols',
    cases: {
      'all/documents': [
        'smart-object.psd: outputs, messages',
        'symbols.ai: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'Generated code, and a name with letters',
    cases: {
      'all/psd': ['comps-adobe-rgb.psb: outputs'],
      'all/sketch': [
        'switched-off.sketch: outputs',
        'version-2025.sketch: outputs',
      ],
    },
  },
  {
    release: '1.1',
    line: 'A 32-bit Photoshop document',
    cases: {
      'all/psd': ['rgb-32bit.psd: outputs, messages'],
      'stacked/psd': ['rgb-32bit.psd: outputs, messages'],
    },
  },
  {
    release: '1.1',
    line: 'An Android colour from another module',
    cases: {
      'apps/android-module-1': [
        'exit',
        'app/src/main/res/drawable/header.xml: outputs, messages',
      ],
      'apps/android-system-color-1': ['exit', 'cool.xml: outputs, messages'],
      'apps/android-state-color-1': [
        'exit',
        'app/src/main/res/drawable/scrim.xml: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'An Android drawable in a qualified folder',
    cases: {
      'apps/android-night-1': [
        'app/src/main/res/drawable-night/backdrop.xml: outputs',
      ],
    },
  },
  {
    release: '1.1',
    line: 'An Android `?attr`',
    cases: {
      'apps/android-theme-1': [
        'app/src/main/res/drawable/bar.xml: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'An Android `fillAlpha`',
    cases: {
      'apps/android-paint-alpha-1': ['sheen.xml: outputs, messages'],
      'apps/android-rotate-1': ['dial.xml: outputs'],
      'apps/android-tint-alpha-1': ['fade.xml: outputs'],
    },
  },
  {
    release: '1.1',
    line: 'An Android gradient that is never drawn',
    cases: {
      'apps/android-solid-wins-1': ['card.xml: outputs'],
    },
  },
  {
    release: '1.1',
    line: 'An SVG gradient from Krita',
    cases: { 'apps/krita-linked-stop-1': ['wash.svg: outputs'] },
  },
  {
    release: '1.1',
    line: '`--stack`, and a layer or a shape',
    cases: {
      'stacked/figma': ['bare-version-2.fig: outputs, messages'],
      'stacked/psd': ['perceptual-opacity.psd: outputs, messages'],
      'stacked/svg': [
        'figma-front.svg: outputs, messages',
        'figma-supabase.svg: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'A search that meets a file whose only gradients cannot be resolved',
    cases: {
      'trees/script-variable-1': ['exit', 'meter.css: messages'],
      '@primer/css@21.5.0': [
        'exit',
        'dist/alerts.css: messages',
        'dist/core.css: messages',
        'dist/forms.css: messages',
        'dist/product.css: messages',
        'forms/form-group.scss: messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'A Sass partial that another input loads',
    cases: {
      'trees/sass-loaded-1': ['exit', 'card.scss: messages'],
      'bootstrap@5.3.3': ['scss/_carousel.scss: messages'],
    },
  },
  {
    release: '1.1',
    line: 'Sass that loads a file by an alias',
    cases: {
      'trees/sass-alias-1': [
        'exit',
        'src/ui/hero.module.scss: outputs, messages',
      ],
      'trees/sass-alias-3': ['ui/tag.module.scss: outputs'],
    },
  },
  {
    release: '1.0',
    line: 'A search that meets a file whose only gradients cannot be resolved',
    cases: {
      'trees/script-variable-1': ['exit', 'meter.css: messages'],
      '@primer/css@21.5.0': [
        'exit',
        'dist/alerts.css: messages',
        'dist/core.css: messages',
        'dist/forms.css: messages',
        'dist/product.css: messages',
        'forms/form-group.scss: messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'A Sass partial that another input loads',
    cases: {
      'trees/sass-loaded-1': ['exit', 'card.scss: messages'],
    },
  },
  {
    release: '1.0',
    line: 'Sass that loads a file by an alias',
    cases: {
      'trees/sass-alias-1': [
        'exit',
        'src/ui/hero.module.scss: outputs, messages',
      ],
      'trees/sass-alias-3': ['ui/tag.module.scss: outputs'],
    },
  },
  {
    release: '1.1',
    line: 'JSON with a key such as `sizes`',
    cases: {
      'trees/sizes-group-1': ['exit', 'tokens.json: outputs, messages'],
      'trees/sizes-group-3': ['exit', 'tokens.json: outputs, messages'],
      '@primer/css@21.5.0': [
        'dist/stats/marketing-buttons.json: outputs, messages',
        'dist/stats/marketing.json: outputs, messages',
        'dist/stats/primer.json: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'A variable that only themed rules set',
    cases: {
      'trees/light-first-1': ['a.css: outputs, messages'],
      'trees/light-first-3': ['exit', 'a.css: messages'],
      '@mantine/core@9.9.1': [
        'exit',
        'styles.css: outputs, messages',
        'styles.layer.css: outputs, messages',
        'styles/ColorSwatch.css: messages',
        'styles/ColorSwatch.layer.css: messages',
        'styles/Marquee.css: outputs, messages',
        'styles/Marquee.layer.css: outputs, messages',
        'styles/Scroller.css: outputs, messages',
        'styles/Scroller.layer.css: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'A colour beneath a gradient that is undefined',
    cases: {
      '@mantine/core@9.9.1': [
        'styles/ColorWheel.css: messages',
        'styles/ColorWheel.layer.css: messages',
      ],
    },
  },
  {
    release: '1.1',
    line: '`--size` with an application platform',
    cases: {
      'sized/svg': [
        'figma-front.svg: messages',
        'figma-supabase.svg: messages',
        'figma-trust.svg: messages',
        'illustrator-elec.svg: messages',
        'illustrator-tomo.svg: messages',
        'inkscape-arch_linux.svg: messages',
        'inkscape-nixos.svg: messages',
        'resvg-linearGradient-attributes-via-xlink-href-complex-order.svg: messages',
        'resvg-linearGradient-gradientTransform.svg: messages',
        'resvg-linearGradient-gradientUnits-userSpaceOnUse-with-percent.svg: messages',
        'sketch-ant-design.svg: messages',
      ],
    },
  },
  {
    release: '1.1',
    line: "Tailwind's `--alpha()`",
    cases: { 'trees/tailwind-alpha-1': ['exit', 'a.css: outputs, messages'] },
  },
  {
    release: '1.0',
    line: "Tailwind's `--alpha()`",
    cases: { 'trees/tailwind-alpha-1': ['exit', 'a.css: outputs, messages'] },
  },
  {
    release: '1.0',
    line: 'JSON with a key such as `sizes`',
    cases: {
      '@primer/css@21.5.0': [
        'dist/stats/marketing-buttons.json: outputs, messages',
        'dist/stats/marketing.json: outputs, messages',
        'dist/stats/primer.json: outputs, messages',
      ],
    },
  },
  {
    release: '1.0',
    line: "GeoJSON's `coordinates`, tags",
    cases: {
      'projects/json-false-1': ['g.json: outputs'],
      'projects/json-false-2': ['products.json: outputs'],
      '@primer/css@21.5.0': [
        'dist/stats/alerts.json: messages',
        'dist/stats/buttons.json: messages',
        'dist/stats/color-modes.json: messages',
        'dist/stats/core.json: messages',
        'dist/stats/dropdown.json: outputs, messages',
        'dist/stats/forms.json: messages',
        'dist/stats/marketing-links.json: outputs',
        'dist/stats/marketing-support.json: outputs',
        'dist/stats/marketing-type.json: outputs',
        'dist/stats/marketing-utilities.json: outputs',
        'dist/stats/pagination.json: messages',
        'dist/stats/popover.json: outputs',
        'dist/stats/product.json: messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'A conic gradient written to SVG',
    cases: {
      'corpus/css': ['open-props-gradients.css: outputs'],
    },
  },
  {
    release: '1.0',
    line: 'A JSON, token or `.grd` file with one faulty gradient',
    cases: {
      'corpus/wpt': ['exit', 'wpt-parsing.json: outputs, messages'],
      'corpus/faults': [
        'one-bad.json: outputs, messages',
        'one-bad.tokens: outputs, messages',
      ],
      'corpus/json': ['exit', 'tinygradient-expected.json: outputs, messages'],
      'projects/json-all-or-nothing-1': ['exit', 't.json: outputs, messages'],
    },
  },
  {
    release: '1.0',
    line: 'A colour beneath a see-through gradient',
    cases: {
      'corpus/css': ['webgradients.css: outputs'],
      'corpus/faults': [
        'bg-color.css: outputs, messages',
        'svg-animated-stop.svg: outputs, messages',
        'svg-p3-stops.svg: outputs, messages',
      ],
      'corpus/svg': ['figma-supabase.svg: outputs, messages'],
      'projects/svg-opacity-1': ['a.svg: messages'],
      'projects/under-colour-1': ['a.css: messages'],
      '@primer/css@21.5.0': [
        'dist/marketing-buttons.css: messages',
        'dist/marketing.css: messages',
        'marketing/buttons/button.scss: messages',
      ],
      'flag-icons@7.2.3': [
        'flags/1x1/mx.svg: messages',
        'flags/4x3/mx.svg: messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'A `background-size` or `background-position`',
    cases: {
      'corpus/faults': [
        'bg-position.css: outputs, messages',
        'bg-size-apart.css: outputs, messages',
        'bg-size-auto.css: outputs, messages',
        'bg-size-list.css: outputs, messages',
        'svg-nested-percent.svg: outputs, messages',
      ],
    },
  },
  {
    release: '1.1',
    line: 'Sass that does not compile',
    cases: {
      'trees/sass-no-package-1': ['exit', 'themes.scss: outputs, messages'],
      'trees/sass-noise-1': ['exit', 'footer.scss: messages'],
      '@primer/css@21.5.0': [
        'alerts/index.scss: messages',
        'autocomplete/index.scss: messages',
        'avatars/index.scss: messages',
        'blankslate/index.scss: messages',
        'box/index.scss: messages',
        'breadcrumb/index.scss: messages',
        'core/index.scss: messages',
        'dropdown/index.scss: messages',
        'forms/index.scss: messages',
        'index.scss: messages',
        'labels/index.scss: messages',
        'layout/index.scss: messages',
        'links/index.scss: messages',
        'navigation/index.scss: messages',
        'overlay/index.scss: messages',
        'popover/index.scss: messages',
        'product/index.scss: messages',
        'progress/index.scss: messages',
        'subhead/index.scss: messages',
        'timeline/index.scss: messages',
        'toggle-switch/index.scss: messages',
        'truncate/index.scss: messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'Sass that only defines mixins',
    cases: {
      'projects/sass-template-1': ['exit', '_mixins.scss: messages'],
      'trees/sass-alias-3': ['exit', 'styles/_mixins.scss: messages'],
      '@primer/css@21.5.0': ['support/mixins/misc.scss: messages'],
      'bootstrap@5.3.3': [
        'exit',
        'scss/_carousel.scss: messages',
        'scss/mixins/_gradients.scss: messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'Sass that loads files or includes mixins',
    cases: {
      'corpus/faults': [
        'sass-each.scss: outputs',
        'sass-if.scss: outputs',
        'sass-parameter.scss: outputs, messages',
      ],
      'projects/cross-file-2': ['exit', 'main.scss: outputs, messages'],
      'projects/cross-file-4': ['exit', 'main.scss: outputs, messages'],
      'projects/sass-functions-1': ['exit', 'main.scss: outputs, messages'],
      'projects/sass-functions-2': ['exit', 'main.scss: outputs, messages'],
      'projects/sass-functions-3': ['exit', 'main.scss: outputs, messages'],
      'projects/sass-silent-1': ['main.scss: outputs'],
      'projects/sass-silent-2': ['main.scss: outputs'],
      'projects/sass-silent-3': ['main.scss: outputs'],
      'projects/svg-conic-1': ['exit', 'a.svg: outputs, messages'],
      'projects/data-url-1': ['exit', 'a.css: outputs, messages'],
      'trees/sass-loaded-1': ['main.scss: outputs'],
      'bootstrap@5.3.3': [
        'scss/_placeholders.scss: outputs, messages',
        'scss/bootstrap-reboot.scss: outputs',
        'scss/bootstrap-utilities.scss: outputs',
        'scss/bootstrap.scss: outputs, messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'A `var()`, `currentColor` or Sass variable that several rules set',
    cases: {
      'corpus/faults': [
        'sass-global.scss: outputs',
        'sass-same-selector.scss: outputs',
        'svg-nested-fallback.svg: outputs, messages',
        'var-body.css: outputs',
        'var-dark-theme.css: outputs',
        'var-escaped.css: outputs',
        'var-important.css: outputs',
        'var-initial.css: outputs, messages',
        'var-layer.css: outputs',
        'var-light-dark.css: outputs',
        'var-list.css: outputs',
        'var-longer-selector.css: outputs',
        'var-media.css: outputs',
        'var-where.css: outputs',
      ],
      'projects/var-matching-rule-1': ['a.css: outputs'],
      'projects/var-matching-rule-2': ['a.css: outputs'],
      'projects/var-matching-rule-3': ['a.css: outputs'],
      'projects/var-theme-wins-1': ['a.css: outputs'],
      'projects/var-theme-wins-2': ['a.css: outputs'],
      'projects/var-initial-1': ['exit', 'a.css: outputs, messages'],
      'projects/var-initial-2': ['exit', 'a.css: outputs, messages'],
      'projects/var-indirect-1': ['a.css: outputs'],
      'projects/cross-file-1': ['exit', 'hero.css: outputs, messages'],
      'projects/cross-file-5': ['card.css: outputs'],
      'projects/var-cascade-1': ['a.css: outputs'],
      'projects/var-cascade-2': ['a.css: outputs'],
      'trees/light-first-3': ['a.css: outputs'],
      '@mantine/core@9.9.1': [
        'exit',
        'styles.css: outputs, messages',
        'styles.layer.css: outputs, messages',
        'styles/ColorSwatch.css: outputs, messages',
        'styles/ColorSwatch.layer.css: outputs, messages',
        'styles/ColorWheel.css: outputs, messages',
        'styles/ColorWheel.layer.css: outputs, messages',
        'styles/Marquee.css: outputs, messages',
        'styles/Marquee.layer.css: outputs, messages',
        'styles/Scroller.css: outputs, messages',
        'styles/Scroller.layer.css: outputs, messages',
      ],
      '@primer/css@21.5.0': ['dist/primer.css: outputs, messages'],
    },
  },
  {
    release: '1.0',
    line: "Tailwind's direction classes",
    cases: {
      'projects/utility-mix-1': ['a.css: outputs'],
    },
  },
  {
    release: '1.0',
    line: "Figma's JSON",
    cases: {
      'projects/figma-json-1': ['t.json: outputs'],
      'projects/figma-json-2': ['t.json: outputs'],
      'projects/figma-json-3': ['t.json: outputs, messages'],
    },
  },
  {
    release: '1.0',
    line: 'A token with a modifier, a group with `$ref`',
    cases: {
      'corpus/faults': [
        'exit',
        'group-ref-only.tokens: outputs, messages',
        'group-ref.tokens: outputs',
        'percent-positions.tokens: outputs, messages',
      ],
      'projects/studio-modify-1': ['t.json: outputs'],
      'projects/studio-modify-2': ['t.json: outputs'],
      'projects/studio-modify-3': ['t.json: outputs'],
      'projects/percent-positions-1': ['exit', 'g.json: outputs, messages'],
      'projects/percent-positions-2': ['exit', 'g.json: outputs, messages'],
      'projects/percent-positions-3': ['g.tokens.json: outputs, messages'],
      'projects/token-object-1': ['exit', 't.json: outputs, messages'],
      'projects/token-object-2': ['exit', 't.tokens.json: outputs, messages'],
      'trees/sizes-group-1': ['tokens.json: outputs'],
    },
  },
  {
    release: '1.0',
    line: 'A JSON or token file whose CSS strings or stops hold references',
    cases: {
      'corpus/faults': ['css-text-ref.tokens: outputs'],
      'projects/cross-file-3': ['exit', 'brand.tokens.json: outputs, messages'],
      'projects/studio-refs-1': ['exit', 't.json: outputs, messages'],
      'projects/studio-refs-2': ['exit', 't.json: outputs, messages'],
      'projects/studio-refs-3': ['t.json: outputs'],
      'trees/sizes-group-3': ['exit', 'tokens.json: outputs, messages'],
    },
  },
  {
    release: '1.0',
    line: 'A page with the styles of a stylesheet',
    cases: {
      'projects/other-files-3': ['index.html: outputs'],
    },
  },
  {
    release: '1.0',
    line: '`none` in `rgb()`',
    cases: {
      'projects/hsl-over-1': ['a.css: outputs'],
    },
  },
  {
    release: '1.0',
    line: 'A URL with `//` in a custom property',
    cases: {
      'corpus/faults': ['slashes.css: outputs'],
    },
  },
  {
    release: '1.0',
    line: 'An SVG with stops in an entity',
    cases: {
      'corpus/faults': [
        'svg-entity-stop.svg: outputs',
        'svg-line-fill.svg: outputs, messages',
        'svg-reserved-tag.svg: outputs, messages',
        'svg-stray-moveto.svg: outputs, messages',
      ],
    },
  },
  {
    release: '1.0',
    line: 'An SVG shape that is flipped',
    cases: {
      'corpus/faults': [
        'svg-css-size.svg: outputs',
        'svg-css-transform.svg: outputs, messages',
        'svg-fill-var.svg: outputs, messages',
        'svg-flipped-shape.svg: outputs, messages',
        'svg-focus-in-list.svg: outputs',
        'svg-hidden-layer.svg: outputs, messages',
        'svg-layer.svg: outputs',
        'svg-media-light.svg: outputs',
        'svg-nesting.svg: outputs',
        'svg-nth-child.svg: outputs, messages',
        'svg-style-media.svg: outputs',
        'svg-supports-not.svg: outputs',
        'svg-transform-origin.svg: outputs',
      ],
      'corpus/svg': [
        'figma-front.svg: outputs, messages',
        'inkscape-dolibarr.svg: outputs',
      ],
      'projects/svg-turned-1': ['a.svg: outputs'],
      'flag-icons@7.2.3': ['flags/1x1/fk.svg: outputs'],
    },
  },
  {
    release: '1.1',
    line: 'A Lottie animation that is named',
    cases: { 'apps/lottie-1': ['exit', 'tide.json: outputs, messages'] },
  },
  {
    release: '1.1',
    line: 'Tokens in a list',
    cases: {
      'trees/token-list-1': ['exit', 'tokens.json: outputs, messages'],
      'trees/dollar-refs-1': ['exit', 'tokens.json: outputs, messages'],
    },
  },
  {
    release: '1.1',
    line: 'A `description` or a `comment`',
    cases: { 'trees/token-description-1': ['tokens.json: outputs, messages'] },
  },
  {
    release: '1.0',
    line: 'Tokens in a list',
    cases: {
      'trees/token-list-1': ['exit', 'tokens.json: outputs, messages'],
      'trees/dollar-refs-1': ['exit', 'tokens.json: outputs, messages'],
    },
  },
  {
    release: '1.0',
    line: 'A `description` or a `comment`',
    cases: { 'trees/token-description-1': ['tokens.json: outputs'] },
  },
];
