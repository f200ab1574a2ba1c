import { create } from 'zustand';

/** Whether the map in view is loaded and drawn. */
export const useSettled = create<boolean>(() => false);
