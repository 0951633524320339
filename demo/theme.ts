/** Makes the page's button switch between light and dark. */
export function offerThemes(): void {
  document.querySelector('#theme')!.addEventListener('click', () => {
    const { style } = document.documentElement;
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
  });
}
