import type { DialogLocale } from '../locale';

/** Bengali. Model-translated. */
export const bn: DialogLocale = {
  ok: 'ঠিক আছে',
  cancel: 'বাতিল করুন',
  close: 'বন্ধ করুন',
  retry: 'আবার চেষ্টা করুন',
  save: 'সংরক্ষণ করুন',
  discard: 'সংরক্ষণ করবেন না',
  loading: 'লোড হচ্ছে…',
  busy: 'কাজ চলছে…',
  error: 'কোনো সমস্যা হয়েছে।',
  required: 'একটি মান লিখুন।',
  invalid: 'একটি সঠিক মান লিখুন।',
  invalidEmail: 'একটি ইমেল ঠিকানা লিখুন।',
  invalidUrl: 'একটি ওয়েব ঠিকানা লিখুন।',
  invalidNumber: 'একটি সংখ্যা লিখুন।',
  alert: 'বিজ্ঞপ্তি',
  confirm: 'নিশ্চিত করুন',
  prompt: 'একটি মান লিখুন',
  progress: 'চলছে',
  move: 'তীর কী দিয়ে সরান',
  resize: 'তীর কী দিয়ে আকার পরিবর্তন করুন',
};

/** Hindi. Model-translated. */
export const hi: DialogLocale = {
  ok: 'ठीक है',
  cancel: 'रद्द करें',
  close: 'बंद करें',
  retry: 'फिर से कोशिश करें',
  save: 'सहेजें',
  discard: 'न सहेजें',
  loading: 'लोड हो रहा है…',
  busy: 'काम जारी है…',
  error: 'कुछ गड़बड़ हो गई।',
  required: 'कोई मान दर्ज करें।',
  invalid: 'मान्य मान दर्ज करें।',
  invalidEmail: 'ईमेल पता दर्ज करें।',
  invalidUrl: 'वेब पता दर्ज करें।',
  invalidNumber: 'कोई संख्या दर्ज करें।',
  alert: 'सूचना',
  confirm: 'पुष्टि करें',
  prompt: 'कोई मान दर्ज करें',
  progress: 'प्रगति पर है',
  move: 'तीर कुंजियों से खिसकाएँ',
  resize: 'तीर कुंजियों से आकार बदलें',
};
